package dev.drivetree.ui.canvas;

import dev.drivetree.model.Model;
import dev.drivetree.model.Part;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.layout.CardSize;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Finds room for more cards on a page. */
public final class FreeSpots {
    private static final int MARGIN = 8;
    private static final int GAP = CardSize.ROW - CardSize.HEIGHT;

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

    /** Where the top left corner of these parts can go so that they cover nothing: there, or else below or to the right. */
    public Position roomFor(List<Part> block, Position wanted) {
        List<Position> places = block.stream()
                .map(part -> part.get(Field.POSITION).orElse(Position.ORIGIN))
                .toList();
        double width = extent(places, Position::x) + CardSize.WIDTH;
        double height = extent(places, Position::y) + CardSize.HEIGHT;
        List<Position> cards =
                takenByBand.values().stream().flatMap(List::stream).toList();
        double down = firstGap(
                cards.stream()
                        .filter(card -> meets(card.x(), CardSize.WIDTH, wanted.x(), width))
                        .mapToDouble(Position::y),
                CardSize.HEIGHT,
                wanted.y(),
                height);
        double across = firstGap(
                cards.stream()
                        .filter(card -> meets(card.y(), CardSize.HEIGHT, wanted.y(), height))
                        .mapToDouble(Position::x),
                CardSize.WIDTH,
                wanted.x(),
                width);
        return down - wanted.y() <= across - wanted.x()
                ? new Position(wanted.x(), down)
                : new Position(across, wanted.y());
    }

    /** Along one axis, the first place at or after the wanted one that is clear of the cards that start at these. */
    private static double firstGap(DoubleStream starts, int cardSize, double wanted, double blockSize) {
        double place = wanted;
        for (double start : starts.sorted().toArray()) {
            if (meets(start, cardSize, place, blockSize)) {
                place = start + cardSize + GAP;
            }
        }
        return place;
    }

    private static boolean meets(double start, double size, double otherStart, double otherSize) {
        return start < otherStart + otherSize + MARGIN && otherStart < start + size + MARGIN;
    }

    private static double extent(List<Position> places, ToDoubleFunction<Position> axis) {
        DoubleSummaryStatistics range = places.stream().mapToDouble(axis).summaryStatistics();
        return range.getMax() - range.getMin();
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
