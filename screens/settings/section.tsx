import { Card, CardBody, CardHeader } from '@wordpress/components';
import type { ReactNode } from 'react';

export function Section( {
	title,
	children,
}: {
	title: string;
	children: ReactNode;
} ) {
	return (
		<Card>
			<CardHeader>
				<h2>{ title }</h2>
			</CardHeader>
			<CardBody className="ashlar-settings__fields">
				{ children }
			</CardBody>
		</Card>
	);
}
