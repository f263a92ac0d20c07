// A lazy chunk: the icons, and what is not needed to type into a list.
export { Controls } from './controls';
export { IconPicker } from './icons/picker';
export { ItemToolbar } from './item-toolbar';
