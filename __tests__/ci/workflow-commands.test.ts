import { EOL } from 'node:os';
import * as core from '@actions/core';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { workflowCommand } from '../../src/ci/workflow-commands.js';
import { hostileText, seeded } from '../support/hostile-text.js';

test("an annotation is what GitHub's own library writes, whatever the text", () => {
  const text = fc.oneof(hostileText, fc.constant('a,b=c::d%0A\r\n::error::e'));
  const same = (title, file, message) => {
    const write = jest.spyOn(process.stdout, 'write').mockImplementation(() => true);
    core.warning(message, { title, file, startLine: 3, startColumn: 7 });
    const [[expected]] = write.mock.calls;
    write.mockRestore();
    expect(workflowCommand('warning', { title, file, line: 3, col: 7 }, message) + EOL).toBe(
      expected,
    );
  };
  fc.assert(fc.property(text, text, text, same), seeded(100));
});
