import apiFetch from '@wordpress/api-fetch';
import { Button, Notice } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FormEvent } from 'react';
import { messageOf } from '../../common/text/error-message';
import { BlocksSection } from './blocks-section';
import { ChecksSection } from './checks-section';
import { ExtensionsSection } from './extensions-section';
import { MapsSection, SearchSection } from './maps-section';
import { SourcesSection } from './sources-section';
import { StructuredSection } from './structured-section';
import type { SectionProps, Settings } from './types';

const SECTIONS = [
	BlocksSection,
	ExtensionsSection,
	ChecksSection,
	StructuredSection,
	SourcesSection,
	MapsSection,
	SearchSection,
];

export function Form( { site }: Pick< SectionProps, 'site' > ) {
	const [ saved, setSaved ] = useState( site.values );
	const [ settings, setSettings ] = useState( site.values );
	const [ isSaving, setIsSaving ] = useState( false );
	const [ outcome, setOutcome ] = useState< {
		status: 'success' | 'error';
		text: string;
	} >();
	const isDirty = JSON.stringify( saved ) !== JSON.stringify( settings );

	useEffect( () => {
		const warn = ( event: Event ) => isDirty && event.preventDefault();
		window.addEventListener( 'beforeunload', warn );
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ isDirty ] );

	function onChange( change: Partial< Settings > ) {
		setSettings( { ...settings, ...change } );
		setOutcome( undefined );
	}

	async function save( event: FormEvent ) {
		event.preventDefault();
		setIsSaving( true );
		setOutcome( undefined );
		try {
			await apiFetch( {
				path: '/wp/v2/settings',
				method: 'POST',
				data: { ashlar_settings: settings },
			} );
			setSaved( settings );
			setOutcome( {
				status: 'success',
				text: __( 'Settings saved.', 'ashlar-blocks' ),
			} );
		} catch ( error ) {
			setOutcome( {
				status: 'error',
				text: `${ __( 'The settings were not saved.', 'ashlar-blocks' ) } ${ messageOf( error ) }`,
			} );
		}
		setIsSaving( false );
	}

	return (
		<form className="ashlar-settings" onSubmit={ save }>
			{ SECTIONS.map( ( Section, index ) => (
				<Section key={ index } { ...{ site, settings, onChange } } />
			) ) }
			<div className="ashlar-settings__save">
				<Button
					__next40pxDefaultSize
					variant="primary"
					type="submit"
					isBusy={ isSaving }
					accessibleWhenDisabled
					disabled={ isSaving }
				>
					{ __( 'Save changes', 'ashlar-blocks' ) }
				</Button>
				{ outcome && (
					<Notice status={ outcome.status } isDismissible={ false }>
						{ outcome.text }
					</Notice>
				) }
			</div>
		</form>
	);
}
