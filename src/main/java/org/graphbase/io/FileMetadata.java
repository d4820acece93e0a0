package org.graphbase.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Copies a file's owner, group and permissions to its replacement. */
final class FileMetadata {
  private FileMetadata() {}

  /**
   * Creates a file with the owner, permissions and extended attributes of another, as far as this
   * user may. The caller overwrites and truncates it.
   *
   * <p>Java's attribute views show only the attributes named user.*. Copying the whole file is its
   * one way to carry over the rest, among them access control lists and security labels.
   */
  static void createLike(Path original, Path created) throws IOException {
    if (Files.isReadable(original)) {
      Files.copy(original, created, StandardCopyOption.COPY_ATTRIBUTES);
    } else {
      Files.createFile(created);
    }
    PosixFileAttributeView view = Files.getFileAttributeView(created, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    // The copy sets neither group nor permissions if it cannot set the owner.
    PosixFileAttributes old = Files.readAttributes(original, PosixFileAttributes.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Only a privileged user can give a file away, and some file systems keep no permissions.
    }
  }

  static boolean hasOtherNames(Path file) throws IOException {
    return isUnix(file) && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
  }

  static boolean isUnix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix");
  }
}
