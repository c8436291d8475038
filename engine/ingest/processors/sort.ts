import { JavaList } from '../../scripting/values/list.js';
import { naturalOrder } from '../../scripting/values/order.js';
import { type ProcessorFactory, fieldInput, mappingProcessor, requireList } from '../processor.js';

export const sortProcessor: ProcessorFactory = (config) => {
  const input = fieldInput(config, 'cannot sort.', false);
  const order = config.string('order', 'asc');
  if (order !== 'asc' && order !== 'desc')
    throw config.error('order', `Sort direction [${order}] not recognized. Valid values are: [asc, desc]`);
  const sign = order === 'asc' ? 1 : -1;
  return mappingProcessor(config, input, (value) => {
    const { items } = requireList(value, input.field);
    return new JavaList(items.toSorted((left, right) => sign * naturalOrder(left, right)));
  });
};
