/** The immutable model, the parts that it is made of, and the changes that lead from one state to the next. */
package dev.drivetree.model;
