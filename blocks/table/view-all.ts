// view.ts with its extras, in one file because that compresses better than two.
import './view/extras';
import './view';
