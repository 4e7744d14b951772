package dev.drivetree.engine.function;

import org.apache.commons.math3.random.AbstractRandomGenerator;
import org.apache.commons.math3.special.Erf;

/**
 * The random numbers of one function call in one period. They follow from the seed, the node's name, the call,
 * the period and the sample alone, so no order of evaluation, and no edit elsewhere, changes them. Stored models rely on this
 * sequence, which is why it is spelt out here (it is SplitMix64) and not left to the JDK.
 */
final class RandomDraws extends AbstractRandomGenerator {
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private long state;

    RandomDraws(double seed, CallSite site, int period, long sample) {
        absorb(Double.doubleToLongBits(seed + 0.0));
        absorb(site.drawStream() ^ sample);
        absorb(period);
    }

    /** Strictly between 0 and 1. */
    @Override
    public double nextDouble() {
        absorb(0);
        return ((double) (state >>> 12) + 0.5) * 0x1p-52;
    }

    @Override
    public double nextGaussian() {
        return Math.sqrt(2) * Erf.erfInv(2 * nextDouble() - 1);
    }

    @Override
    public void setSeed(long seed) {
        state = seed;
    }

    private void absorb(long value) {
        state = mix(state, value);
    }

    static long mix(long state, long value) {
        long bits = (state ^ value) + GOLDEN_RATIO;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}
