import clsx from 'clsx';

export const linkClassName = ( {
	variant,
	className,
}: {
	variant?: string;
	className?: string;
} ) =>
	clsx(
		variant !== 'link' && 'ashlar-button wp-element-button',
		variant === 'secondary' && 'is-style-secondary',
		className
	) || undefined;
