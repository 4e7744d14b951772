/**
 * What surrounds a screen: the top bar with its menus, the screens' addresses, and the base class that opens a model
 * and follows its changes. It depends on no screen that it links to.
 */
package dev.drivetree.ui.frame;
