;;; Works on the open file as a user would, and prints what that user sees. -*- lexical-binding: t -*-
(require 'cl-lib)

(defun await (what condition)
  (let ((deadline (+ (float-time) 60)))
    (while (not (funcall condition))
      (when (> (float-time) deadline)
        (error "Waited in vain for %s" what))
      (accept-process-output nil 0.05))))

(defun choose (title)
  ;; Without a key as the last event, Eglot would open a menu for the mouse.
  (cl-letf ((last-nonmenu-event ?\r)
            ((symbol-function 'completing-read)
             (lambda (_prompt items &rest _)
               (or (cl-find title (all-completions "" items) :test #'string-match-p)
                   (error "No action is named %s" title)))))
    (call-interactively #'eglot-code-actions)))

;; Batch mode has no command loop and is never idle, so their hooks and timers are run by hand.
(run-hooks 'post-command-hook)
(await "the server" #'eglot-managed-p)
(flymake-start)
(await "a diagnostic" #'flymake-diagnostics)
(let ((problem (car (flymake-diagnostics))))
  (goto-char (flymake-diagnostic-beg problem))
  (message "problem on line %d: %s" (line-number-at-pos) (flymake-diagnostic-text problem)))

(choose "checksum")
(save-buffer)
(await "the diagnostic to go" (lambda () (flymake-start) (null (flymake-diagnostics))))

(choose "Count spanning trees")
(await "the count" (lambda ()
                     (with-current-buffer (messages-buffer)
                       (string-match-p "spanning trees" (buffer-string)))))
(eglot-shutdown (eglot-current-server))
