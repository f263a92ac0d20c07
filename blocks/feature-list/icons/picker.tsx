import { Button, Dropdown } from '@wordpress/components';
import { __, _x } from '@wordpress/i18n';
import { part } from './attributes';
import icons from './icons.json';

const paths = new Map( Object.entries( icons ) );

const labels = (): Record< keyof typeof icons, string > => ( {
	check: _x( 'Check', 'icon', 'ashlar-blocks' ),
	star: _x( 'Star', 'icon', 'ashlar-blocks' ),
	heart: _x( 'Heart', 'icon', 'ashlar-blocks' ),
	bolt: _x( 'Bolt', 'icon', 'ashlar-blocks' ),
	shield: _x( 'Shield', 'icon', 'ashlar-blocks' ),
	clock: _x( 'Clock', 'icon', 'ashlar-blocks' ),
	pin: _x( 'Pin', 'icon', 'ashlar-blocks' ),
	home: _x( 'House', 'icon', 'ashlar-blocks' ),
	person: _x( 'Person', 'icon', 'ashlar-blocks' ),
	mail: _x( 'Mail', 'icon', 'ashlar-blocks' ),
	chat: _x( 'Chat', 'icon', 'ashlar-blocks' ),
	chart: _x( 'Chart', 'icon', 'ashlar-blocks' ),
	leaf: _x( 'Leaf', 'icon', 'ashlar-blocks' ),
	lock: _x( 'Lock', 'icon', 'ashlar-blocks' ),
	tag: _x( 'Tag', 'icon', 'ashlar-blocks' ),
	globe: _x( 'Globe', 'icon', 'ashlar-blocks' ),
} );

// As blocks/feature-list/server/FeatureList.php draws it.
const drawing = ( name: string ) => (
	<svg viewBox="0 0 24 24" aria-hidden>
		<path d={ paths.get( name ) } />
	</svg>
);

export function IconPicker( {
	value = 'check',
	onChange,
}: {
	value?: string;
	onChange: ( icon: string ) => void;
} ) {
	return (
		<Dropdown
			className={ part( 'icon' ) }
			popoverProps={ { placement: 'bottom-start' } }
			renderToggle={ ( { isOpen, onToggle } ) => (
				<button
					type="button"
					aria-label={ __( 'Change icon', 'ashlar-blocks' ) }
					aria-expanded={ isOpen }
					onClick={ onToggle }
				>
					{ drawing( value ) }
				</button>
			) }
			renderContent={ ( { onClose } ) => (
				<div className="ashlar-icons">
					{ Object.entries( labels() ).map( ( [ name, label ] ) => (
						<Button
							key={ name }
							__next40pxDefaultSize
							label={ label }
							showTooltip
							isPressed={ name === value }
							onClick={ () => {
								onChange( name );
								onClose();
							} }
						>
							{ drawing( name ) }
						</Button>
					) ) }
				</div>
			) }
		/>
	);
}
