import { LinkControl, type LinkControlValue } from '@wordpress/block-editor';
import { Notice, Popover } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { toControlValue, type LinkValue } from './link-value';
import { WithSuggestions } from './suggestions';
import { isSafeUrl } from './url';
import { useTarget } from './use-target';

interface Props {
	link: LinkValue;
	profile?: string;
	anchor: HTMLElement | null;
	onChoose: ( choice: LinkControlValue ) => void;
	onRemove: () => void;
	onClose: () => void;
}

// Core's link control, with our settings and a refusal of addresses that would run code.
export function LinkPopover( {
	link,
	profile,
	anchor,
	onChoose,
	onRemove,
	onClose,
}: Props ) {
	const { target, rel } = link;
	// The server refreshes only links that are in the HTML alone.
	const url = useTarget( link )?.url ?? link.url;
	const [ refusals, setRefusals ] = useState( 0 );
	// The control drops what is being typed whenever it gets a new object.
	const value = useMemo(
		() => toControlValue( { url, target, rel } ),
		[ url, target, rel ]
	);

	function choose( choice: LinkControlValue ) {
		const isSafe = isSafeUrl( choice.url ?? '' );
		setRefusals( isSafe ? 0 : refusals + 1 );
		if ( isSafe ) {
			onChoose( choice );
		}
	}

	return (
		<Popover
			anchor={ anchor }
			className="ashlar-link-popover"
			role="dialog"
			aria-label={ __( 'Link', 'ashlar-blocks' ) }
			placement="bottom"
			offset={ 8 }
			shift
			onClose={ onClose }
		>
			{ refusals > 0 && (
				<Notice status="error" isDismissible={ false }>
					{ __(
						'That address could run code, so it was not used. Enter a web, email or phone address.',
						'ashlar-blocks'
					) }
				</Notice>
			) }
			<WithSuggestions profile={ profile }>
				<LinkControl
					value={ value }
					showInitialSuggestions
					settings={ [
						{
							id: 'opensInNewTab',
							title: __( 'Open in new tab', 'ashlar-blocks' ),
						},
						{
							id: 'nofollow',
							title: __( 'Mark as nofollow', 'ashlar-blocks' ),
						},
						{
							id: 'sponsored',
							title: __( 'Mark as sponsored', 'ashlar-blocks' ),
						},
					] }
					onChange={ choose }
					onRemove={ onRemove }
				/>
			</WithSuggestions>
		</Popover>
	);
}
