/** Internal: the stages joined up, each run when it is first needed. */
package lcd.model.pipeline;
