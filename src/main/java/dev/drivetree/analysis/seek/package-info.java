/** Goal seek: the inputs that bring a result to a target, or make it least or greatest. */
package dev.drivetree.analysis.seek;
