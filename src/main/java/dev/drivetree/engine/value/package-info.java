/** What a node can hold in a period, and the vector that holds one for every period. */
package dev.drivetree.engine.value;
