<?php
/**
 * A form drops the query of its action, which with plain permalinks is the address itself.
 */

defined( 'ABSPATH' ) || exit;

wp_parse_str( (string) wp_parse_url( OF_Template::search_url(), PHP_URL_QUERY ), $of_query );

foreach ( array_filter( $of_query, 'is_string' ) as $of_name => $of_value ) {
	printf( '<input type="hidden" name="%s" value="%s">', esc_attr( (string) $of_name ), esc_attr( $of_value ) );
}
