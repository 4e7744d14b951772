package dev.drivetree.ui.canvas;

import dev.drivetree.model.Model;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.layout.CardSize;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds room for more cards on a page. */
public final class FreeSpots {
    private static final int MARGIN = 8;

    private final Map<Long, List<Position>> takenByBand = new HashMap<>();

    public FreeSpots(Model model, long page) {
        model.nodes().stream()
                .filter(node -> node.page() == page)
                .forEach(node -> node.position().ifPresent(this::take));
        model.notes().stream().filter(note -> note.page() == page).forEach(note -> take(note.position()));
    }

    /** The nearest free place in the column before a card, which is then taken. */
    public Position takeLeftOf(Position card) {
        for (int tried = 0; ; tried++) {
            int halfRows = tried % 2 == 0 ? -(tried / 2) : tried / 2 + 1;
            Position spot = card.plus(-CardSize.COLUMN, halfRows * CardSize.ROW / 2.0);
            if (isFree(spot)) {
                take(spot);
                return spot;
            }
        }
    }

    private void take(Position spot) {
        takenByBand.computeIfAbsent(band(spot), band -> new ArrayList<>()).add(spot);
    }

    private boolean isFree(Position spot) {
        for (long band = band(spot) - 1; band <= band(spot) + 1; band++) {
            for (Position taken : takenByBand.getOrDefault(band, List.of())) {
                if (Math.abs(taken.x() - spot.x()) < CardSize.WIDTH + MARGIN
                        && Math.abs(taken.y() - spot.y()) < CardSize.HEIGHT + MARGIN) {
                    return false;
                }
            }
        }
        return true;
    }

    private static long band(Position spot) {
        return (long) Math.floor(spot.y() / CardSize.ROW);
    }
}
