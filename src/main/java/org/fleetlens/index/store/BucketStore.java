package org.fleetlens.index.store;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Operations;
import org.fleetlens.index.Pages;
import org.fleetlens.index.Tracer;
import org.jspecify.annotations.Nullable;

/** Which bucket holds each id. Adding and removing take constant time, and count the pages that they touch. */
public final class BucketStore {
    private final Pages pages;
    private final int perPage;
    private @Nullable Bucket[] bucketOf = new Bucket[0];
    private int[] slotOf = new int[0];
    private int overflowPages;

    public BucketStore(Pages pages) {
        this.pages = pages;
        perPage = pages.entriesPerPage(Pages.POINT_BYTES);
    }

    /** Gives a new bucket its first page, which it keeps even while it is empty. */
    public <B extends Bucket> B open(B bucket) {
        bucket.firstPage = pages.newChain();
        pages.claim(1);
        return bucket;
    }

    /** Frees the bucket's pages, and returns the ids that it held. Each must be put somewhere else. */
    public int[] close(Bucket bucket) {
        pages.claim(-pagesOf(bucket));
        overflowPages -= pagesOf(bucket) - 1;
        int[] ids = Arrays.copyOf(bucket.ids, bucket.size);
        bucket.size = 0;
        bucket.ids = new int[0];
        return ids;
    }

    public Bucket bucketOf(int id) {
        return Objects.requireNonNull(bucketOf[id]);
    }

    public void put(int id, Bucket bucket) {
        append(id, bucket);
        touch(id);
    }

    /** Fills a bucket that has just been opened, writing each of its pages once. */
    public void fill(Bucket bucket, int[] ids) {
        for (int id : ids) {
            append(id, bucket);
        }
        read(bucket);
    }

    private void append(int id, Bucket bucket) {
        if (id >= slotOf.length) {
            slotOf = Arrays.copyOf(slotOf, Operations.roomFor(id));
            bucketOf = Arrays.copyOf(bucketOf, slotOf.length);
        }
        if (bucket.size == bucket.ids.length) {
            bucket.ids = Arrays.copyOf(bucket.ids, Math.max(4, 2 * bucket.size));
        }
        if (bucket.size > 0 && bucket.size % perPage == 0) {
            pages.claim(1);
            overflowPages++;
        }
        bucketOf[id] = bucket;
        slotOf[id] = bucket.size;
        bucket.ids[bucket.size++] = id;
    }

    /** The bucket's last entry fills the gap. */
    public Bucket take(int id) {
        Bucket bucket = bucketOf(id);
        int last = bucket.ids[--bucket.size];
        touch(id);
        if (slotOf[id] / perPage != bucket.size / perPage) {
            pages.access(bucket.firstPage + bucket.size / perPage);
        }
        if (bucket.size > 0 && bucket.size % perPage == 0) {
            pages.claim(-1);
            overflowPages--;
        }
        bucket.ids[slotOf[id]] = last;
        slotOf[last] = slotOf[id];
        bucketOf[id] = null;
        return bucket;
    }

    /** Counts an access to the page that holds an id. */
    public void touch(int id) {
        pages.access(bucketOf(id).firstPage + slotOf[id] / perPage);
    }

    /** Counts an access to each of a bucket's pages. */
    public void read(Bucket bucket) {
        pages.access(bucket.firstPage, pagesOf(bucket));
    }

    /** The pages beyond each bucket's first. */
    public int overflowPages() {
        return overflowPages;
    }

    private int pagesOf(Bucket bucket) {
        return Math.max(1, (bucket.size + perPage - 1) / perPage);
    }

    /** Checks the pointers both ways, and that each object lies inside a box, here called {@code name}. */
    public void check(Bucket bucket, Positions positions, IntFunction<Box> box, String name) {
        for (int slot = 0; slot < bucket.size; slot++) {
            int id = bucket.ids[slot];
            if (!positions.has(id) || bucketOf[id] != bucket || slotOf[id] != slot) {
                throw new BrokenInvariant(bucket.id() + ": vehicle " + id + " does not point back to it");
            }
            if (!positions.isIn(id, box.apply(id))) {
                throw new BrokenInvariant(bucket.id() + ": vehicle " + id + " lies outside its " + name);
            }
        }
    }

    public Tracer tracer() {
        return pages.tracer();
    }

    /** Counts an access to a bucket's first page. */
    public void readHead(Bucket bucket) {
        pages.access(bucket.firstPage);
    }

    /** Reads the memory at the end of a bucket, where the next entry goes. It counts nothing, and the value means nothing. */
    public int fetchEnd(Bucket bucket) {
        return bucket.size == 0 ? 0 : bucket.ids[bucket.size - 1];
    }

    /** The same for what taking an id out will write. */
    public int fetchGap(int id) {
        Bucket bucket = bucketOf(id);
        return bucket.ids[slotOf[id]] + slotOf[fetchEnd(bucket)];
    }
}
