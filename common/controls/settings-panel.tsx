import { InspectorControls } from '@wordpress/block-editor';
import { PanelBody } from '@wordpress/components';
import type { ReactNode } from 'react';

interface Props {
	title: string;
	group?: 'settings' | 'styles';
	children: ReactNode;
}

// A panel in the block's sidebar, with even gaps between its controls on every supported release.
export function SettingsPanel( { title, group, children }: Props ) {
	return (
		<InspectorControls group={ group }>
			<PanelBody title={ title }>
				<div className="ashlar-controls">{ children }</div>
			</PanelBody>
		</InspectorControls>
	);
}
