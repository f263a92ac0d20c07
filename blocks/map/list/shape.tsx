import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { ItemProps } from '../../../toolkit';
import { SettingsPanel } from '../../../common/controls/settings-panel';
import { kindOf, type Shape } from '../attributes';
import { Badge } from '../editor/badges';
import { canBeRedrawn } from '../editor/use-drawing';
import { lengthText, part } from '../markup';
import { EntrySettings } from './entry-settings';
import { useEntry } from './list-context';
import { Text, Title } from './texts';

export const NEW_SHAPE: Shape = {
	kind: 'route',
	path: '',
	title: '',
	text: '',
};

export function ShapeItem( {
	value,
	onChange,
	index: slot,
	isActive,
}: ItemProps< Shape > ) {
	const { list, index, badge } = useEntry( slot );
	const isArea = kindOf( value ) === 'area';
	const name = isArea
		? /* translators: %s: the area's letter. */
			sprintf( __( 'Area %s', 'ashlar-blocks' ), badge.text ?? '' )
		: /* translators: %s: the route's letter. */
			sprintf( __( 'Route %s', 'ashlar-blocks' ), badge.text ?? '' );
	const meters = isArea ? 0 : Number( value.meters );
	return (
		<>
			<Badge { ...badge } />
			<Title
				{ ...{ value, onChange } }
				label={ name }
				placeholder={ __( 'Add a name…', 'ashlar-blocks' ) }
			/>
			{ meters > 0 && (
				<p className={ part( 'length' ) }>
					{ lengthText( meters, list?.units ?? 'km' ) }
				</p>
			) }
			<Text
				{ ...{ value, onChange, isActive } }
				label={ __( 'Description', 'ashlar-blocks' ) }
				placeholder={ __( 'Add a description…', 'ashlar-blocks' ) }
			/>
			{ isActive && (
				<SettingsPanel title={ name }>
					<EntrySettings { ...{ value, onChange, slot } } />
					{ canBeRedrawn( value ) && (
						<Button
							__next40pxDefaultSize
							variant="secondary"
							onClick={ () => list?.redraw( index ) }
						>
							{ __( 'Edit points', 'ashlar-blocks' ) }
						</Button>
					) }
				</SettingsPanel>
			) }
		</>
	);
}
