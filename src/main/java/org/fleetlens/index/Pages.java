package org.fleetlens.index;

import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.util.List;
import org.fleetlens.common.Api;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;

/**
 * The disk that the papers count accesses to. The structures stay in memory: each tells this model which of its pages
 * an operation would read or write, and an LRU cache turns some of those accesses into misses.
 */
@Api
public final class Pages {
    public static final Parameter.Quantity SIZE = new Parameter.Quantity(
            "pages.size",
            "Page size",
            "bytes",
            4096,
            256,
            65_536,
            true,
            "The size of a disk page, for every index. A node that does not fit one takes several.");
    public static final Parameter.Quantity CACHE = new Parameter.Quantity(
            "pages.cache",
            "Cache",
            "pages",
            64,
            0,
            1_000_000,
            true,
            "How many of the pages that it used last each index keeps in memory.");
    public static final List<Parameter> PARAMETERS = List.of(SIZE, CACHE);

    public static final String MISSES = "page_misses";
    public static final String IN_USE = "pages_used";

    /** An id and two coordinates. */
    public static final int POINT_BYTES = 20;
    /** A pointer and four coordinates. */
    public static final int BOX_BYTES = 36;

    private static final String FULL_PAGE = "page";
    private static final int FILE_BITS = 26;

    private final Tracer tracer;
    private final int pageBytes;
    private final int cachePages;
    private final Counter accesses;
    private final Counter misses;
    private LongLinkedOpenHashSet cache;
    private long files;
    private long used;

    /** {@code meaning} says which pages the index's operations touch. */
    public Pages(Setup setup, String meaning) {
        pageBytes = setup.settings().whole(SIZE);
        cachePages = setup.settings().whole(CACHE);
        // Most accesses add a page and drop one, which is far quicker where they seldom collide.
        cache = new LongLinkedOpenHashSet(16, cachePages <= 1_024 ? 0.125f : 0.75f);
        Counters counters = setup.counters();
        tracer = counters.tracer();
        accesses = counters.declare(Measure.PAGES, meaning);
        misses = counters.declare(MISSES, "Page misses", "Page accesses that the LRU cache could not serve.");
        counters.declareGauge(
                IN_USE, "Pages in use", "The pages that the structure would take on disk now.", () -> used);
        counters.onEmptyingCache(() -> cache.clear());
        counters.keepState(() -> {
            LongLinkedOpenHashSet kept = cache.clone();
            return () -> cache = kept;
        });
    }

    /** A node's capacity, which may also be given as "page": as many entries as a page holds. */
    public static Parameter.Amount capacity(
            String key, String label, String unit, int standard, int min, int max, String help) {
        return new Parameter.Amount(
                key,
                label,
                unit,
                Integer.toString(standard),
                min,
                max,
                FULL_PAGE,
                help + " 'page' means as many as fit a disk page.");
    }

    public static int capacity(Settings settings, Parameter.Amount parameter, int entryBytes) {
        return settings.whole(parameter, Math.max(parameter.min(), settings.whole(SIZE) / entryBytes));
    }

    public int entriesPerPage(int entryBytes) {
        return Math.max(1, pageBytes / entryBytes);
    }

    /** The number of the first page of a new chain. The others follow it. */
    public long newChain() {
        return ++files << FILE_BITS;
    }

    /** Notes that pages have come into use, or with a negative count gone out of it. */
    public void claim(int count) {
        used += count;
    }

    public void access(long page) {
        accesses.count();
        if (cache.addAndMoveToLast(page)) {
            misses.count();
            if (cache.size() > cachePages) {
                cache.removeFirstLong();
            }
        }
    }

    public void access(long first, int count) {
        for (int page = 0; page < count; page++) {
            access(first + page);
        }
    }

    /** That of the index whose pages these are. */
    public Tracer tracer() {
        return tracer;
    }
}
