package dev.matchline.spec;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a record component as a reported statistic, named like the component in snake case. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Stat {
  /** What the figure counts or measures. */
  Unit unit();

  /** What the figure means, as one sentence for the reference. */
  String doc();
}
