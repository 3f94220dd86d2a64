package org.fleetlens.dispatch;

/** Why a person got no vehicle. */
public enum Unassigned {
    NO_VEHICLE("no vehicle was free"),
    NO_CANDIDATE("no free vehicle in the quadrants searched"),
    UNREACHABLE("no candidate suits them and can reach them in time"),
    OUTBID("every candidate went to someone else");

    private final String reason;

    Unassigned(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
