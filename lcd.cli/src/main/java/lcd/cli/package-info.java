/**
 * The {@code lcd} command. A subcommand turns flags into one call on the modules below, and prints
 * what comes back.
 */
package lcd.cli;
