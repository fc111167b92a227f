import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  convertWorkflowTemplate,
  NoOperationTraceWriter,
  parseWorkflow,
} from '@actions/workflow-parser';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { ROOT } from './runner.js';

export const ownText = (path) => readFileSync(join(ROOT, path), 'utf8');

const { inputs } = parse(ownText('action.yml'));
const validate = new Ajv({ allowUnionTypes: true }).compile(
  JSON.parse(ownText('waybill.schema.json')),
);

/** Returns what an editor with the JSON Schema would mark. */
export const schemaProblems = (text) =>
  validate(parse(text)) ? [] : validate.errors.map((it) => `${it.instancePath} ${it.message}`);

export const isWaybillStep = ({ uses = '' }) => /^(\.\/$|waybill-action\/waybill@)/.test(uses);

/** Returns what GitHub's own parser refuses, and the inputs that Waybill does not have. */
export async function workflowProblems(content) {
  const { context, value } = parseWorkflow(
    { name: 'w.yml', content },
    new NoOperationTraceWriter(),
  );
  if (value) await convertWorkflowTemplate(context, value);
  const unknown = Object.values(parse(content).jobs)
    .flatMap(({ steps = [] }) => steps.filter(isWaybillStep))
    .flatMap((step) => Object.keys(step.with ?? {}))
    .filter((name) => !(name in inputs));
  return [...context.errors.getErrors().map((it) => it.message), ...unknown];
}
