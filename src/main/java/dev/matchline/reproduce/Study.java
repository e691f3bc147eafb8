package dev.matchline.reproduce;

import java.util.List;

/** A set of runs, and the tables and figures that are read from them. */
interface Study {
  List<Finding> carryOut(Lab lab);
}
