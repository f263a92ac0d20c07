import type { Look } from './types';

type Styles = google.maps.MapTypeStyle[];

const palette = (
	land: string,
	water: string,
	roads: string,
	parks: string,
	text: string
): Styles => [
	{ elementType: 'geometry', stylers: [ { color: land } ] },
	{ elementType: 'labels.text.fill', stylers: [ { color: text } ] },
	{ elementType: 'labels.text.stroke', stylers: [ { color: land } ] },
	{
		featureType: 'water',
		elementType: 'geometry',
		stylers: [ { color: water } ],
	},
	{
		featureType: 'road',
		elementType: 'geometry',
		stylers: [ { color: roads } ],
	},
	{
		featureType: 'poi.park',
		elementType: 'geometry',
		stylers: [ { color: parks } ],
	},
];

/** Google's side of the styles. Leaflet's are CSS filters, in _styles.scss. */
const STYLES: Record< string, Styles > = {
	greyscale: [ { stylers: [ { saturation: -100 } ] } ],
	dark: palette( '#24272b', '#12202e', '#41464d', '#223528', '#d8dadd' ),
	paper: palette( '#efe4cc', '#c9c5a8', '#fbf5e6', '#d9d3a6', '#54432b' ),
	ocean: palette( '#dcebf5', '#8fb8dd', '#ffffff', '#bfdfdc', '#1f3d5c' ),
};

export const stylesFor = ( { mapStyle, customStyle }: Look ): Styles =>
	( mapStyle === 'custom' ? customStyle : STYLES[ mapStyle ] ) ?? [];
