/** What the engine and the stage kinds know of each other. Not part of the plug-in API. */
package dev.reprise.stage.kind;
