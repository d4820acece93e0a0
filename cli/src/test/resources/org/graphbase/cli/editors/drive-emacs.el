;;; Takes the steps of steps.txt in the open file, as a user would. -*- lexical-binding: t -*-
;; Step.java explains them.
(require 'cl-lib)

(defun await (what condition)
  (let ((deadline (+ (float-time) 60)))
    (while (not (funcall condition))
      (when (> (float-time) deadline)
        (error "Waited in vain for %s, with %s" what
               (mapcar #'flymake-diagnostic-text (flymake-diagnostics))))
      (accept-process-output nil 0.05))))

;; Batch mode has no command loop and is never idle, so their hooks and timers are run by hand.
(defun problem (words)
  (eglot--signal-textDocument/didChange)
  (flymake-start)
  (cl-find-if (lambda (each) (string-search words (flymake-diagnostic-text each)))
              (flymake-diagnostics)))

(defun step-see (words)
  (await words (lambda () (problem words)))
  (goto-char (flymake-diagnostic-beg (problem words))))

(defun step-gone (words)
  (await (concat "no " words) (lambda () (not (problem words)))))

(defun step-choose (title)
  ;; Without a key as the last event, Eglot would open a menu for the mouse.
  (cl-letf ((last-nonmenu-event ?\r)
            ((symbol-function 'completing-read)
             (lambda (_prompt items &rest _)
               (or (cl-find title (all-completions "" items) :test #'string-search)
                   (error "No action is named %s" title)))))
    (call-interactively #'eglot-code-actions)))

(defun step-read (words)
  (await words (lambda ()
                 (with-current-buffer (messages-buffer) (string-search words (buffer-string))))))

(defun step-find (words)
  (await words (lambda () (string-search words (buffer-string)))))

(defun step-run (command)
  (eval (read command) t))

(defun step-save (_)
  (save-buffer))

;; The user agrees to each edit that a command proposes.
(fset 'y-or-n-p #'always)
(run-hooks 'post-command-hook)
(await "the server" #'eglot-managed-p)
(dolist (step (with-temp-buffer
                (insert-file-contents "steps.txt")
                (split-string (buffer-string) "\n" t)))
  (let ((blank (string-search " " step)))
    (funcall (intern (concat "step-" (substring step 0 blank))) (substring step (1+ blank)))))
(eglot-shutdown (eglot-current-server))
