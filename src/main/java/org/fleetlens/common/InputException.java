package org.fleetlens.common;

/** Bad input. The message is shown to the user as it is, so it names the cause and what to do about it. */
@Api
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same error, told of the file or entry in which it was found. */
    public InputException in(Object place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
