/** MudBlazor's classes, for the buttons that are made in the browser. */
export const smallButton = "mud-button-root mud-button mud-button-outlined mud-button-outlined-size-small";
export const primaryButton =
  "mud-button-root mud-button mud-button-filled mud-button-filled-primary mud-button-disable-elevation";
