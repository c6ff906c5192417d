package lcd.sim.results;

import java.util.Map;

/**
 * What an experiment's file adds to its rows.
 *
 * @param keys the metadata in the file's name
 * @param formerRounds the rounds that release 0.1 wrote, by which its rows are found again
 */
public record Origin(Map<String, String> keys, long formerRounds) {}
