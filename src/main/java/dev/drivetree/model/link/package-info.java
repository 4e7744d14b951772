/** Where nodes mention each other: the links that follow from that, and carrying a rename into them. */
package dev.drivetree.model.link;
