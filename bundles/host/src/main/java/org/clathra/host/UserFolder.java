package org.clathra.host;

import java.nio.file.Path;
import org.clathra.formats.user.UserFiles;

/**
 * Where a user keeps what should apply to every run.
 *
 * @deprecated It was exported by accident; {@link LogReader#withUsersFile} finds the user's names. It keeps working.
 */
@Deprecated
public final class UserFolder {
    private UserFolder() {}

    /** CLATHRA_USER_DIR if it is set, else .clathra in the home folder. */
    public static Path path() {
        return UserFiles.folder();
    }
}
