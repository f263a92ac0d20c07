<?php
/**
 * The address of a place that Photon has found.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Map;

/**
 * Joins the parts that Photon gives separately, in the order of the place's own country.
 */
final class PhotonLabel {

	/**
	 * The countries that write the house number before the street.
	 */
	private const NUMBER_FIRST = 'AE AU BD CA DZ FR GB GG GH GI HK IE IL IM IN JE JM KE LK LU MA MC MT MY NG NZ PH PK PR SA SG SN TH TN TT US VN ZA ZW';

	/**
	 * Those that write the postcode after the state.
	 */
	private const CODE_AFTER_STATE = 'AU CA PR US';

	/**
	 * Those that write it after the town.
	 */
	private const CODE_AFTER_TOWN = 'BD GB GG IE IM IN JE LK NZ PK SG TH ZA';

	/**
	 * Writes an address.
	 *
	 * @param array<mixed> $properties A feature's properties.
	 */
	public static function of( array $properties ): string {
		$texts   = array_filter( $properties, 'is_string' );
		$country = strtoupper( $texts['countrycode'] ?? '' );
		$is_in   = static fn ( string $countries ): bool => in_array( $country, explode( ' ', $countries ), true );
		// A town has no town around it, and many share their name within a state.
		$town = isset( $texts['city'] ) ? 'city' : 'county';

		$lines = array(
			array( 'name' ),
			$is_in( self::NUMBER_FIRST ) ? array( 'housenumber', 'street' ) : array( 'street', 'housenumber' ),
			...match ( true ) {
				$is_in( self::CODE_AFTER_STATE ) => array( array( $town ), array( 'state', 'postcode' ) ),
			$is_in( self::CODE_AFTER_TOWN ) => array( array( $town, 'postcode' ), array( 'state' ) ),
			default => array( array( 'postcode', $town ), array( 'state' ) ),
			},
			array( 'country' ),
		);
		$parts = array_map( static fn ( array $keys ): string => implode( ' ', wp_array_slice_assoc( $texts, $keys ) ), $lines );
		return implode( ', ', array_unique( array_filter( $parts ) ) );
	}
}
