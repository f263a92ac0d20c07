// A lazy chunk: what is not needed to show a bio and type into it.
export { Controls, FocalPoint } from './controls';
export { changeLinks, SiteIcon } from './profile-sites';
