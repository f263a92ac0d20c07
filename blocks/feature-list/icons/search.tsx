import { speak } from '@wordpress/a11y';
import { Button, Composite, SearchControl } from '@wordpress/components';
import { useDebounce } from '@wordpress/compose';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { CONTROL } from '../../../common/controls/control-props';
import { Drawing } from './drawing';
import { labels } from './labels';
import icons from './lucide.txt';

const COLUMNS = 6;

const plain = ( text: string ) =>
	text.normalize( 'NFD' ).replace( /\p{M}/gu, '' ).toLowerCase();

// Those whose label matches come before those that Lucide's English words find.
function find( search: string ) {
	const terms = plain( search ).split( /\s+/ );
	const all = Object.entries( labels() );
	const byLabel = all.filter( ( [ , label ] ) =>
		terms.every( ( term ) => plain( label ).includes( term ) )
	);
	const byWords = all.filter( ( [ name ] ) =>
		terms.every( ( term ) =>
			` ${ name.replaceAll( '-', ' ' ) } ${ icons[ name ]?.words }`.includes(
				` ${ term }`
			)
		)
	);
	return [ ...new Set( [ ...byLabel, ...byWords ] ) ];
}

interface Props {
	value: string | undefined;
	onChoose: ( name: string ) => void;
}

// A search field over a grid, which is one stop for Tab and takes the arrow keys.
export function IconSearch( { value, onChoose }: Props ) {
	const [ search, setSearch ] = useState( '' );
	const speakSoon = useDebounce( speak, 500 );
	const found = find( search );
	const rows = Array.from(
		{ length: Math.ceil( found.length / COLUMNS ) },
		( _, row ) => found.slice( row * COLUMNS, ( row + 1 ) * COLUMNS )
	);

	function change( text: string ) {
		const count = find( text ).length;
		setSearch( text );
		speakSoon(
			sprintf(
				/* translators: %d: a number of icons. */
				_n(
					'%d icon found.',
					'%d icons found.',
					count,
					'ashlar-blocks'
				),
				count
			)
		);
	}

	return (
		<>
			<SearchControl
				{ ...CONTROL }
				label={ __( 'Search icons', 'ashlar-blocks' ) }
				placeholder={ __( 'Search icons', 'ashlar-blocks' ) }
				value={ search }
				onChange={ change }
			/>
			<Composite
				key={ search }
				className="ashlar-icons"
				role="group"
				aria-label={ __( 'Icons', 'ashlar-blocks' ) }
				focusWrap="horizontal"
			>
				{ rows.map( ( row, index ) => (
					<Composite.Row key={ index }>
						{ row.map( ( [ name, label ] ) => (
							<Composite.Item
								key={ name }
								render={
									<Button
										__next40pxDefaultSize
										label={ label }
										showTooltip
										isPressed={ name === value }
										onClick={ () => onChoose( name ) }
									>
										<Drawing name={ name } />
									</Button>
								}
							/>
						) ) }
					</Composite.Row>
				) ) }
				{ ! found.length && (
					<p>
						{ __(
							'No icon matches. Try another word, or use your own image.',
							'ashlar-blocks'
						) }
					</p>
				) }
			</Composite>
		</>
	);
}
