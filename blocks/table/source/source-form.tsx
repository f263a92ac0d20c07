import {
	Button,
	ExternalLink,
	Flex,
	Notice,
	TextControl,
} from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { config } from '../../../common/config/config';
import { FIELD } from '../../../common/controls/control-props';

interface Props {
	address: string;
	isBusy: boolean;
	error: string;
	onType: ( address: string ) => void;
	onSubmit: () => void;
	/** Without it, the user may not open the library. */
	onLibrary?: () => void;
	onClose: () => void;
}

// Asks for a file in the media library, or an address.
export function SourceForm( props: Props ) {
	const { hosts = [], settingsUrl } = config( 'tableSource' ) ?? {};
	return (
		<form
			className="ashlar-import"
			onSubmit={ ( event ) => {
				event.preventDefault();
				props.onSubmit();
			} }
		>
			<p>
				{ __(
					'The table takes its cells from a CSV file, and follows when that changes.',
					'ashlar-blocks'
				) }
			</p>
			{ props.onLibrary && (
				<div>
					<Button
						__next40pxDefaultSize
						variant="secondary"
						onClick={ props.onLibrary }
					>
						{ __(
							'Choose from the media library',
							'ashlar-blocks'
						) }
					</Button>
				</div>
			) }
			<TextControl
				{ ...FIELD }
				required
				dir="ltr"
				inputMode="url"
				spellCheck={ false }
				label={ __(
					'Address of a CSV file or Google Sheet',
					'ashlar-blocks'
				) }
				help={
					<>
						{ hosts.length
							? sprintf(
									/* translators: %s: a list of hosts' names. */
									__( 'Allowed hosts: %s', 'ashlar-blocks' ),
									hosts.join( ', ' )
								)
							: __(
									'An administrator has to allow its host first.',
									'ashlar-blocks'
								) }{ ' ' }
						{ settingsUrl && (
							<ExternalLink href={ settingsUrl }>
								{ __( 'Allow hosts', 'ashlar-blocks' ) }
							</ExternalLink>
						) }
					</>
				}
				value={ props.address }
				onChange={ props.onType }
			/>
			{ props.error && (
				<Notice status="error" isDismissible={ false }>
					{ props.error }
				</Notice>
			) }
			<Flex justify="end">
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					onClick={ props.onClose }
				>
					{ __( 'Cancel', 'ashlar-blocks' ) }
				</Button>
				<Button
					__next40pxDefaultSize
					variant="primary"
					type="submit"
					isBusy={ props.isBusy }
					accessibleWhenDisabled
					disabled={ props.isBusy }
				>
					{ __( 'Preview', 'ashlar-blocks' ) }
				</Button>
			</Flex>
		</form>
	);
}
