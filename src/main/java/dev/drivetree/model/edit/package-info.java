/** What people mean to do to a model, translated into changes that can be checked, stored and undone. */
package dev.drivetree.model.edit;
