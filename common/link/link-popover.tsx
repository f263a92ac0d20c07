import { LinkControl, type LinkControlValue } from '@wordpress/block-editor';
import { Notice, Popover } from '@wordpress/components';
import { useMemo, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { LinkValue } from '../../toolkit';
import { toControlValue } from './link-value';
import { WithSuggestions } from './suggestions';
import { isSafeUrl } from './url';
import { useTarget } from './use-target';

interface Props {
	link: LinkValue;
	profile?: string;
	anchor: HTMLElement | null;
	onChoose: ( choice: LinkControlValue ) => void;
	onRemove: () => void;
	/** Without the focus, it closes because the author has gone somewhere else. */
	onClose: ( hadFocus: boolean ) => void;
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
	const ref = useRef< HTMLDivElement >( null );
	const { target, rel } = link;
	// The server refreshes only links that are in the HTML alone.
	const current = useTarget( link )?.url ?? link.url;
	// The control shows it as a link, and a converted shortcode can have brought any address.
	const url = isSafeUrl( current ?? '' ) ? current : undefined;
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
			ref={ ref }
			anchor={ anchor }
			className="ashlar-link-popover"
			role="dialog"
			aria-label={ __( 'Link', 'ashlar-blocks' ) }
			placement="bottom"
			offset={ 8 }
			shift
			onClose={ () =>
				onClose(
					!! ref.current?.contains(
						ref.current.ownerDocument.activeElement
					)
				)
			}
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
