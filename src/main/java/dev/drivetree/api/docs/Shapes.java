package dev.drivetree.api.docs;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the schemas in api/schemas.yaml that a route reads or writes by hand, where its signature cannot say. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Shapes {
    String takes() default "";

    String gives() default "";

    boolean takesFile() default false;

    /** The media type of an answer that is not JSON. */
    String givesFile() default "";

    /** Whether the answer has the header {@link ApiDescription#REVISION_HEADER}. */
    boolean revisionHeader() default false;
}
