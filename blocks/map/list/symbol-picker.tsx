import { BaseControl, Button, Composite } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { Drawing } from '../editor/badges';
import { labels } from '../symbols/labels';

interface Props {
	/** Null while an image stands in its place. */
	value: string | undefined | null;
	onChange: ( symbol?: string ) => void;
}

export function SymbolPicker( { value, onChange }: Props ) {
	const title = __( 'Symbol', 'ashlar-blocks' );
	const option = (
		symbol: string | undefined,
		label: string,
		content: ReactNode
	) => (
		<Composite.Item
			key={ label }
			render={
				<Button
					size="compact"
					label={ label }
					showTooltip
					isPressed={ symbol === value }
				/>
			}
			onClick={ () => onChange( symbol ) }
		>
			{ content }
		</Composite.Item>
	);
	const automatic = __( 'Automatic', 'ashlar-blocks' );
	return (
		<div>
			<BaseControl.VisualLabel>{ title }</BaseControl.VisualLabel>
			<Composite
				className="ashlar-map-symbols"
				role="toolbar"
				aria-label={ title }
			>
				{ option( undefined, automatic, automatic ) }
				{ option( 'number', __( 'Number', 'ashlar-blocks' ), '1' ) }
				{ option( 'dot', __( 'Dot', 'ashlar-blocks' ), '●' ) }
				{ Object.entries( labels() ).map( ( [ name, label ] ) =>
					option( name, label, <Drawing name={ name } /> )
				) }
			</Composite>
		</div>
	);
}
