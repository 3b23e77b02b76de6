<?php
/**
 * The button that follows a thread or a room.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

if ( ! $args['account'] ) {
	return;
}
$of_type = isset( $args['thread'] ) ? 'thread' : 'room';
?>
<button
	type="button"
	class="of-button"
	data-of-action="follow"
	data-type="<?php echo esc_attr( $of_type ); ?>"
	data-id="<?php echo esc_attr( $args[ $of_type ]['id'] ); ?>"
	data-frequency="<?php echo esc_attr( (string) $args['following'] ); ?>"
	aria-haspopup="menu"
>
	<?php OF_Template::icon( $args['following'] ? 'check' : 'bell' ); ?>
	<span class="of-wide"><?php echo esc_html( $args['following'] ? __( 'Following', 'oforum' ) : __( 'Follow', 'oforum' ) ); ?></span>
</button>
