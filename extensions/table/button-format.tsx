import {
	RichTextToolbarButton,
	useBlockEditContext,
} from '@wordpress/block-editor';
import { __ } from '@wordpress/i18n';
import { button } from '@wordpress/icons';
import {
	applyFormat,
	getActiveFormat,
	registerFormatType,
	removeFormat,
	type RichTextValue,
} from '@wordpress/rich-text';

const NAME = 'ashlar/table-button';

interface Props {
	value: RichTextValue;
	isActive: boolean;
	onChange: ( value: RichTextValue ) => void;
	onFocus: () => void;
}

// From the first to the last character of the link that the caret is in.
function linkRange( { formats, start }: RichTextValue ): [ number, number ] {
	const linkAt = ( index: number ) =>
		formats[ index ]?.find( ( { type } ) => type === 'core/link' );
	const link = linkAt( start ) ?? linkAt( start - 1 );
	let [ from, to ] = [ start, start ];
	while ( link && linkAt( from - 1 ) === link ) {
		from--;
	}
	while ( link && linkAt( to ) === link ) {
		to++;
	}
	return [ from, to ];
}

function Edit( { value, isActive, onChange, onFocus }: Props ) {
	const { name } = useBlockEditContext();
	if ( name !== 'core/table' && name !== 'ashlar/table' ) {
		return null;
	}
	const isInLink = !! getActiveFormat( value, 'core/link' );
	const format = {
		type: NAME,
		attributes: { class: 'ashlar-button wp-element-button' },
	};

	return (
		<RichTextToolbarButton
			icon={ button }
			title={ __( 'Show link as button', 'ashlar-blocks' ) }
			isActive={ isActive }
			isDisabled={ ! isActive && ! isInLink }
			role="menuitemcheckbox"
			onClick={ () => {
				onChange(
					isActive
						? removeFormat( value, NAME )
						: applyFormat( value, format, ...linkRange( value ) )
				);
				onFocus();
			} }
		/>
	);
}

// A span inside the link, not a class on it: the link stays core's, and is edited as any other.
export function registerButtonFormat() {
	// Not inline, because the published type lacks `attributes`.
	const format = {
		title: __( 'Button', 'ashlar-blocks' ),
		tagName: 'span',
		className: 'ashlar-table-button',
		attributes: { class: 'class' },
		interactive: false,
		object: false,
		edit: Edit,
	};
	registerFormatType( NAME, format );
}
