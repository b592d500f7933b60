package org.clathra.formats;

import java.util.Optional;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Remedy;

/**
 * The user's word on a volume's vertical axis, over what its headers say.
 *
 * @param unit that of its depths; giving one also says that it is in depth
 */
public record ZOptions(Optional<Domain> domain, Optional<DepthUnit> unit) {
    public static final ZOptions DETECT = new ZOptions(Optional.empty(), Optional.empty());

    public ZOptions {
        if (unit.isPresent() && domain.equals(Optional.of(Domain.TIME))) {
            throw new InputException(Message.of(
                    Remedy.of(Remedy.Kind.Z_UNIT),
                    " is for volumes in depth, but ",
                    Remedy.of(Remedy.Kind.DOMAIN),
                    " says time. Remove one."));
        }
        domain = unit.isPresent() ? Optional.of(Domain.DEPTH) : domain;
    }
}
