/** Where cards stand on the canvas, for models that come without places. */
package dev.drivetree.model.layout;
