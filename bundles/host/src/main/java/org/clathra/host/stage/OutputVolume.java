package org.clathra.host.stage;

import java.io.Serializable;
import java.nio.file.Path;

/**
 * Where one output goes.
 *
 * @param name its name in messages
 * @param draft the file that is written, and renamed by the caller
 */
public record OutputVolume(Path name, Path draft) implements Serializable {}
