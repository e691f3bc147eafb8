package dev.matchline.cli;

import picocli.CommandLine.Command;

@Command(
    name = "estimate",
    description = "Give the energy, delay and area of one memory.",
    subcommands = {EstimateSramCommand.class, EstimateTcamCommand.class})
final class EstimateCommand {}
