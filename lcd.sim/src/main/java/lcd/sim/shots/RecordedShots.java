package lcd.sim.shots;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Shots to decode, with the files that run alongside them.
 *
 * @param appendedObservables whether each shot of {@code events} ends with its true observables
 * @param observables the true observables, when they have a file of their own
 * @param signals signals of the table to raise
 * @param signalBits a bit for each of those in each shot; without it they are raised in every shot
 * @param measurements those of the circuit, for a message if {@code events} holds them; or 0
 */
public record RecordedShots(
    ShotFile events,
    boolean appendedObservables,
    Optional<ShotFile> observables,
    List<String> signals,
    Optional<ShotFile> signalBits,
    long measurements,
    Consumer<String> warnings) {}
