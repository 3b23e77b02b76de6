<?php
/**
 * A line on who sees or writes here.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;
?>
<p class="of-note<?php echo empty( $args['is_above_list'] ) ? '' : ' of-note--scope'; ?>">
	<?php OF_Template::icon( 'lock' ); ?> <?php echo esc_html( $args['text'] ); ?>
</p>
