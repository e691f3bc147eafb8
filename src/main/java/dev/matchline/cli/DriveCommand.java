package dev.matchline.cli;

import picocli.CommandLine.Command;

@Command(
    name = "drive",
    description = "Clock one block on its own.",
    subcommands = {DriveTcamCommand.class, DriveDramCommand.class})
final class DriveCommand {}
